/** Line searches. Those that test the slope share one bracketing algorithm and differ in the points that they accept. */
@NullMarked
package io.conjugate.linesearch;

import org.jspecify.annotations.NullMarked;
