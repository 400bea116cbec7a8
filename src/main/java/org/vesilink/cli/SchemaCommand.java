package org.vesilink.cli;

import org.vesilink.io.ScenarioFormat;
import org.vesilink.support.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "schema", description = "Prints the JSON Schema of scenario files.")
final class SchemaCommand implements Runnable {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public void run() {
        Cli cli = (Cli) spec.root().userObject();
        if (cli.input.isGiven()) {
            throw new InputException("schema takes neither a scenario nor --set.");
        }
        cli.reply.ifPresentOrElse(
                reply -> reply.add(ScenarioFormat.schemaJson()),
                () -> spec.commandLine().getOut().print(ScenarioFormat.schema()));
    }
}
