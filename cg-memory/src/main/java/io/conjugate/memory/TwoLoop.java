package io.conjugate.memory;

import static io.conjugate.api.Vec.*;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Direction;
import io.conjugate.api.History;
import io.conjugate.api.Step;

/** The L-BFGS direction. The two-loop recursion runs on the pairs' inner products, and so never touches a vector. */
final class TwoLoop {
    private TwoLoop() {}

    /** Keeps the step if its curvature is positive, as the update needs, and returns −H·g. */
    static Direction direction(Step step, History history) {
        if (step.dot(D, Y) > Math.ulp(step.dot(G_PREV, D))) {
            history.remember();
        }
        int m = history.size();
        if (m == 0) {
            // No curvature is known yet: go twice as far as last time.
            return Direction.of(-2 * step.alpha() * Math.abs(step.dot(G_PREV, D)) / step.dot(G, G), G);
        }
        double gamma = history.sDotY(m - 1, m - 1) / history.yDotY(m - 1, m - 1);
        double[] a = new double[m];
        for (int i = m - 1; i >= 0; i--) {
            double sq = history.sDotG(i);
            for (int j = i + 1; j < m; j++) {
                sq -= a[j] * history.sDotY(i, j);
            }
            a[i] = sq / history.sDotY(i, i);
        }
        double[] ofS = new double[m];
        double[] ofY = new double[m];
        for (int i = 0; i < m; i++) {
            double yq = history.yDotG(i);
            for (int j = 0; j < m; j++) {
                yq -= a[j] * history.yDotY(i, j);
            }
            double yr = gamma * yq;
            for (int j = 0; j < i; j++) {
                yr -= ofS[j] * history.sDotY(j, i);
            }
            ofS[i] = yr / history.sDotY(i, i) - a[i];
            ofY[i] = gamma * a[i];
        }
        return Direction.of(-gamma, G).withPairs(ofS, ofY);
    }

    static void checkMemory(int memory) {
        if (memory < 1 || memory > 1000) {
            throw new BadInputException("memory must be from 1 to 1000 pairs, but is " + memory);
        }
    }
}
