package org.example.logistic;

import io.conjugate.api.Objective;
import io.conjugate.api.Result;
import io.conjugate.core.GradientCheck;
import io.conjugate.core.Minimizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.example.logistic.LogisticLoss.Sample;

/** Recovers the weights of a logistic model from data that it simulates. */
public final class Main {
    private static final double[] TRUE_WEIGHTS = {1.5, -2, 0.5};

    private Main() {}

    public static void main(String[] args) {
        Objective loss = new LogisticLoss(simulate(20_000));
        double[] start = new double[TRUE_WEIGHTS.length];

        GradientCheck check = GradientCheck.of(loss, start);
        if (!check.passed()) {
            throw new IllegalStateException(check.toString());
        }
        Result result = Minimizer.standard().minimize(loss, start);
        if (!result.converged()) {
            throw new IllegalStateException(result.message());
        }

        System.out.println(result.status() + " in " + result.iterations() + " iterations");
        double[] weights = result.x();
        for (int i = 0; i < weights.length; i++) {
            System.out.printf(Locale.ROOT, "weight %d: %6.3f (true %4.1f)%n", i, weights[i], TRUE_WEIGHTS[i]);
        }
    }

    private static List<Sample> simulate(int count) {
        var random = new Random(1);
        var samples = new ArrayList<Sample>();
        while (samples.size() < count) {
            double[] features = {1, random.nextGaussian(), random.nextGaussian()};
            double chance = LogisticLoss.probability(LogisticLoss.score(TRUE_WEIGHTS, features));
            samples.add(new Sample(features, random.nextDouble() < chance));
        }
        return samples;
    }
}
