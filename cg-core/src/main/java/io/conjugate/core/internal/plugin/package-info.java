/**
 * Finds plugins on the class path and in outside jars, and builds them from users' specs. {@link
 * io.conjugate.core.internal.plugin.Registry} is the way in.
 */
@NullMarked
package io.conjugate.core.internal.plugin;

import org.jspecify.annotations.NullMarked;
