package org.example.logistic;

import io.conjugate.api.Objective;
import java.util.Arrays;
import java.util.List;

/** The mean negative log-likelihood of a logistic model, as a function of its weights. */
record LogisticLoss(List<Sample> samples) implements Objective {
    @Override
    public double valueAndGradient(double[] weights, double[] gradient) {
        Arrays.fill(gradient, 0);
        double loss = 0;
        for (Sample sample : samples) {
            double sign = sample.positive() ? 1 : -1;
            double margin = sign * score(weights, sample.features());
            // log(1 + exp(−margin)), in a form that cannot overflow.
            loss += Math.max(0, -margin) + Math.log1p(Math.exp(-Math.abs(margin)));
            double slope = -sign * probability(-margin) / samples.size();
            for (int i = 0; i < weights.length; i++) {
                gradient[i] += slope * sample.features()[i];
            }
        }
        return loss / samples.size();
    }

    static double score(double[] weights, double[] features) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * features[i];
        }
        return sum;
    }

    static double probability(double score) {
        return 1 / (1 + Math.exp(-score));
    }

    record Sample(double[] features, boolean positive) {}
}
