/** Reads results from study folders and from other people's files, and joins them by instance. */
@NullMarked
package io.conjugate.app.internal.gather;

import org.jspecify.annotations.NullMarked;
