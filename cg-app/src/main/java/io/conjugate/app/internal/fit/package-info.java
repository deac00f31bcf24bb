/** What {@code cg fit} reads, prints and draws. */
@NullMarked
package io.conjugate.app.internal.fit;

import org.jspecify.annotations.NullMarked;
