/** Rules for when to go back to steepest descent. */
@NullMarked
package io.conjugate.linesearch.restart;

import org.jspecify.annotations.NullMarked;
