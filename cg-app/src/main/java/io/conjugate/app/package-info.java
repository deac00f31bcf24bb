/** The {@code cg} command. */
@NullMarked
package io.conjugate.app;

import org.jspecify.annotations.NullMarked;
