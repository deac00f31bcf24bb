/** Lets Conjugate's own commands reach what the public API keeps to itself. */
@NullMarked
package io.conjugate.core.internal.bridge;

import org.jspecify.annotations.NullMarked;
