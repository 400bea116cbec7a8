package org.vesilink.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.data.ChannelColumns;
import org.vesilink.io.data.MeasuredTrace;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An own channel, imported from a table. */
final class ChannelOptions {
    @Option(
            names = "--channel",
            paramLabel = "FILE",
            description =
                    "Uses a table as the channel: the time, and the share of the molecules that has arrived by then.")
    private @Nullable Path file;

    @Option(
            names = "--channel-values",
            paramLabel = "KIND",
            description =
                    "total (the default); rate, which is integrated; or step, for what arrived since the last row.")
    private @Nullable String meaning;

    @Option(
            names = "--channel-molecules",
            paramLabel = "N",
            description = "The values are counts out of so many released molecules.")
    private @Nullable String molecules;

    @Option(
            names = "--channel-read",
            paramLabel = "OPTION=VALUE",
            description = "Reads the table with an option of the command data, as in y=3 or x-unit=ms. Repeatable.")
    private List<String> reading = new ArrayList<>();

    /** The options of the command data, which cannot stand here under their own names, as a sweep and a fit have the same. */
    private static final class TableOptions {
        @Mixin
        private ReadingOptions reading = new ReadingOptions();

        @Option(names = "--y")
        private @Nullable String y;
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    boolean isGiven() {
        return file != null || meaning != null || molecules != null || !reading.isEmpty();
    }

    /** The scenario with the table as its channel, if one is given. */
    Scenario applyTo(Scenario scenario, InputStream standardInput, Consumer<String> warnings) {
        if (file == null) {
            if (isGiven()) {
                throw new InputException(
                        "--channel-values, --channel-molecules and --channel-read are about a table; give it with --channel.");
            }
            return scenario;
        }
        ChannelColumns columns = new ChannelColumns(
                meaning == null
                        ? ChannelColumns.Meaning.TOTAL
                        : Keyed.parse("--channel-values", ChannelColumns.Meaning.ALL, meaning),
                molecules == null ? 1 : ChannelColumns.parseMolecules("--channel-molecules", molecules));
        TableOptions table = tableOptions();
        MeasuredTrace trace = table.reading
                .read(file, standardInput)
                .trace(ChannelColumns.withUsualColumns(table.reading.trace().withY(table.y)));
        try {
            return scenario.withChain(scenario.chain().withChannel(Optional.of(columns.toChannel(trace, warnings))));
        } catch (InputException refused) {
            boolean mayMeanOther = columns.equals(ChannelColumns.SHARES)
                    && refused.getMessage().contains("absorbed share");
            throw mayMeanOther
                    ? new InputException(refused.getMessage()
                            + " For a rate, give --channel-values rate; for counts, --channel-molecules N.")
                    : refused;
        }
    }

    private TableOptions tableOptions() {
        TableOptions table = new TableOptions();
        try {
            new CommandLine(table)
                    .setExpandAtFiles(false)
                    .parseArgs(reading.stream()
                            .map(option -> option.replaceFirst("^-*", "--"))
                            .toArray(String[]::new));
        } catch (CommandLine.ParameterException refused) {
            throw new InputException("--channel-read: " + refused.getMessage() + ". See 'vesilink help data'.");
        }
        return table;
    }
}
