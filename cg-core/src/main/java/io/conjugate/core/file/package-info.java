/** The safe replacement of a file, for the modules of Conjugate. */
@NullMarked
package io.conjugate.core.file;

import org.jspecify.annotations.NullMarked;
