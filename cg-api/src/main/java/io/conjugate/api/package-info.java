/**
 * What a plugin implements, and the types that a caller of the solver sees. Only this package crosses the class loader
 * of a plugin jar. Its interfaces grow by default methods alone.
 */
@NullMarked
package io.conjugate.api;

import org.jspecify.annotations.NullMarked;
