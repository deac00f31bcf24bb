/** Measurements of speed. Each prints ratios between things timed in the same run. */
@NullMarked
package io.conjugate.benchmarks;

import org.jspecify.annotations.NullMarked;
