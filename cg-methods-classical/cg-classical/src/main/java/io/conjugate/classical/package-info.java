/** The textbook β rules, and the three-term and spectral directions. */
@NullMarked
package io.conjugate.classical;

import org.jspecify.annotations.NullMarked;
