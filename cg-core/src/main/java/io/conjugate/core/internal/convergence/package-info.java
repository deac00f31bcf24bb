/** The test of convergence for a run with no tolerance: it measures the curvature at a point, and judges the Newton step. */
@NullMarked
package io.conjugate.core.internal.convergence;

import org.jspecify.annotations.NullMarked;
