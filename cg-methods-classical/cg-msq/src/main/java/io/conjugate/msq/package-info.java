/** The paper of Qasim, Salih and Hassan (2021): rules that take curvature from the fall in f, and its experiment. */
@NullMarked
package io.conjugate.msq;

import org.jspecify.annotations.NullMarked;
