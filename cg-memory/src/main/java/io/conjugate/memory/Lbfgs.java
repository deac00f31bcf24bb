package io.conjugate.memory;

import io.conjugate.api.DirectionRule;
import io.conjugate.api.History;
import io.conjugate.api.MemoryRule;
import io.conjugate.api.Plugin;

/**
 * Limited-memory BFGS as published, as a baseline.
 *
 * @param memory the pairs of vectors to keep, at any n
 */
@Plugin(
        id = "lbfgs",
        title = "Limited-memory BFGS",
        reference = "Nocedal 1980; Liu and Nocedal 1989",
        aliases = "l-bfgs")
public record Lbfgs(int memory) implements MemoryRule {
    public Lbfgs {
        QuasiNewton.checkMemory(memory);
    }

    public Lbfgs() {
        this(10);
    }

    @Override
    public int pairs(int dimension) {
        return memory;
    }

    @Override
    public DirectionRule start(History history) {
        return new QuasiNewton(history, step -> 1);
    }

    @Override
    public String preferredLineSearch() {
        return "strong-wolfe(sigma=0.9)";
    }
}
