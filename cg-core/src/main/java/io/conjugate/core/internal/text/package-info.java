/** Wording that messages share. */
@NullMarked
package io.conjugate.core.internal.text;

import org.jspecify.annotations.NullMarked;
