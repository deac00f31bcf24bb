package io.conjugate.app.internal.cli;

import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Takes a formula as an option's value even if it begins like a short option, as {@code -n/2} and {@code -h^2} do. */
public final class Verbatim implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
        String name = ((OptionSpec) option).longestName();
        if (arguments.isEmpty() || command.optionsMap().containsKey(arguments.peek())) {
            throw new ParameterException(command.commandLine(), "The option " + name + " needs a value");
        }
        if (option.getValue() != null) {
            throw new ParameterException(command.commandLine(), "The option " + name + " may be given only once");
        }
        option.setValue(arguments.pop());
    }
}
