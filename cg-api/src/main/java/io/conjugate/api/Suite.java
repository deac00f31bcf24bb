package io.conjugate.api;

import java.util.List;

/** A named set of instances to compare methods on. */
@FunctionalInterface
public interface Suite {
    /** The instances, in the same order at every call. */
    List<Instance> instances();
}
