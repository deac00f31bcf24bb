/**
 * The library. Start with {@link io.conjugate.core.Minimizer}; {@link io.conjugate.core.Plugins} finds methods by id.
 * Packages named {@code internal} are not API.
 */
@NullMarked
package io.conjugate.core;

import org.jspecify.annotations.NullMarked;
