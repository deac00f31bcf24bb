package org.example.logistic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conjugate.api.Result;
import io.conjugate.api.Status;
import io.conjugate.core.Minimizer;
import java.util.List;
import org.example.logistic.LogisticLoss.Sample;
import org.junit.jupiter.api.Test;

class LogisticLossTest {
    @Test
    void anInterceptAloneIsTheLogOfTheOdds() {
        var yes = new Sample(new double[] {1}, true);
        var no = new Sample(new double[] {1}, false);

        Result result = Minimizer.standard().minimize(new LogisticLoss(List.of(yes, yes, yes, no)), new double[1]);

        assertEquals(Status.CONVERGED, result.status());
        assertEquals(Math.log(3), result.x()[0], 1e-5);
    }
}
