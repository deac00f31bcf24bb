/** Methods that keep a few pairs of vectors: plain L-BFGS, and the default method, which turns to it when CG falters. */
@NullMarked
package io.conjugate.memory;

import org.jspecify.annotations.NullMarked;
