/**
 * The command line. Each command is a class that parses its flags, calls one use case of {@code
 * org.vaxplan.app} and prints the result; read {@link CompareCommand} first. {@link Vaxplan} lists
 * the commands.
 *
 * <p>A new flag is a field of its command and a component of the use case's request. Messages from
 * below refer to it as a setting, which {@link FlagNames} spells. It may use every bundle but the
 * charts and the workbench.
 */
@NonNullByDefault
package org.vaxplan.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
