/** The textbook hybrids. They receive their parents by id, so this module compiles against the SPI alone. */
@NullMarked
package io.conjugate.hybrid;

import org.jspecify.annotations.NullMarked;
