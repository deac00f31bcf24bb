/** The commands of {@code cg}. Each parses, calls and prints. */
@NullMarked
package io.conjugate.app.internal.command;

import org.jspecify.annotations.NullMarked;
