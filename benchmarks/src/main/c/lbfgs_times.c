/* Times libLBFGS, at its defaults, to a gradient norm of 1e-6.
 * Usage: lbfgs_times PROBLEM N RUNS. It prints a line for each run: seconds, evaluations, and 1 if it converged. */
#include <lbfgs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

static double ext_rosenbrock(const double *x, double *g, int n) {
    double sum = 0;
    for (int i = 0; i < n; i += 2) {
        double a = x[i], u = x[i + 1] - a * a, v = 1 - a;
        sum += 100 * u * u + v * v;
        g[i] = -400 * a * u - 2 * v;
        g[i + 1] = 200 * u;
    }
    return sum;
}

static double ext_powell(const double *x, double *g, int n) {
    double sum = 0;
    for (int i = 0; i < n; i += 4) {
        double p = x[i] + 10 * x[i + 1], q = x[i + 2] - x[i + 3];
        double r = x[i + 1] - 2 * x[i + 2], s = x[i] - x[i + 3];
        double r3 = r * r * r, s3 = s * s * s;
        sum += p * p + 5 * q * q + r3 * r + 10 * s3 * s;
        g[i] = 2 * p + 40 * s3;
        g[i + 1] = 20 * p + 4 * r3;
        g[i + 2] = 10 * q - 8 * r3;
        g[i + 3] = -10 * q - 40 * s3;
    }
    return sum;
}

static double perturbed_quadratic(const double *x, double *g, int n) {
    double total = 0, squares = 0;
    for (int i = 0; i < n; i++) {
        total += x[i];
        squares += (i + 1) * x[i] * x[i];
    }
    double shared = total / 50;
    for (int i = 0; i < n; i++) {
        g[i] = 2.0 * (i + 1) * x[i] + shared;
    }
    return squares + total * total / 100;
}

static double dixon3dq(const double *x, double *g, int n) {
    double before = 1 - x[0], sum = before * before;
    for (int i = 0; i < n - 1; i++) {
        double after = x[i] - x[i + 1];
        sum += after * after;
        g[i] = 2 * (after - before);
        before = after;
    }
    double end = x[n - 1] - 1;
    g[n - 1] = 2 * (end - before);
    return sum + end * end;
}

static const struct problem {
    const char *id;
    double (*evaluate)(const double *x, double *g, int n);
    double start[4];
} problems[] = {
    {"ext-rosenbrock", ext_rosenbrock, {-1.2, 1, -1.2, 1}},
    {"ext-powell", ext_powell, {3, -1, 0, 1}},
    {"perturbed-quadratic", perturbed_quadratic, {0.5, 0.5, 0.5, 0.5}},
    {"dixon3dq", dixon3dq, {-1, -1, -1, -1}},
};

struct run {
    const struct problem *problem;
    long evaluations;
    int converged;
};

static double evaluate(void *data, const double *x, double *g, const int n, const double step) {
    struct run *run = data;
    run->evaluations++;
    return run->problem->evaluate(x, g, n);
}

/* The library's own test is relative to x, so this one replaces it. */
static int progress(void *data, const double *x, const double *g, const double f, const double x_norm,
                    const double g_norm, const double step, int n, int iteration, int trials) {
    struct run *run = data;
    run->converged = g_norm <= 1e-6;
    return run->converged;
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static void time_one_run(const struct problem *problem, int n) {
    double *x = lbfgs_malloc(n), f;
    for (int i = 0; i < n; i++) {
        x[i] = problem->start[i % 4];
    }
    lbfgs_parameter_t parameters;
    lbfgs_parameter_init(&parameters);
    parameters.epsilon = 0;
    struct run run = {problem, 0, 0};
    double began = now();
    lbfgs(n, x, &f, evaluate, progress, &run, &parameters);
    printf("%.9f %ld %d\n", now() - began, run.evaluations, run.converged);
    lbfgs_free(x);
}

int main(int count, char **arguments) {
#ifdef __GLIBC__
    /* Keep freed memory, as a warm JVM does, so that later runs pay for no page faults. */
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
#endif
    for (size_t k = 0; count == 4 && k < sizeof problems / sizeof problems[0]; k++) {
        if (strcmp(arguments[1], problems[k].id) == 0) {
            for (int runs = atoi(arguments[3]); runs > 0; runs--) {
                time_one_run(&problems[k], atoi(arguments[2]));
            }
            return 0;
        }
    }
    fputs("usage: lbfgs_times PROBLEM N RUNS\n", stderr);
    return 2;
}
