/** The plugin author's kit: writes a new project, and reviews a jar or a method. */
@NullMarked
package io.conjugate.app.internal.author;

import org.jspecify.annotations.NullMarked;
