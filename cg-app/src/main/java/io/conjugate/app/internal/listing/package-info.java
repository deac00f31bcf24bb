/** Describes the installed plugins, as text and as data for JSON. */
@NullMarked
package io.conjugate.app.internal.listing;

import org.jspecify.annotations.NullMarked;
