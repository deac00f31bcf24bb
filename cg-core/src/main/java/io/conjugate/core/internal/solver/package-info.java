/** The iteration, from a start to a result. {@code Solver} is the loop, and the other classes hold one run's state. */
@NullMarked
package io.conjugate.core.internal.solver;

import org.jspecify.annotations.NullMarked;
