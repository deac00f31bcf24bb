/** What the commands share: options, output and exit codes. */
@NullMarked
package io.conjugate.app.internal.cli;

import org.jspecify.annotations.NullMarked;
