/** The state of a run as named numbers, and the file that holds them. */
@NullMarked
package io.conjugate.core.internal.checkpoint;

import org.jspecify.annotations.NullMarked;
