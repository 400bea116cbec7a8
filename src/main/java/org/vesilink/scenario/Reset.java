package org.vesilink.scenario;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.coding.Codes;
import org.vesilink.support.Words;

/** Takes a scenario's settings back to the paper's, and keeps what the user has made or imported. */
public final class Reset {
    private Reset() {}

    /** The own schemes stay, switched off. So do the measured data, an own codebook, an own channel, own sequences and the figures' set-up. */
    public static Scenario of(Scenario scenario) {
        Chain chain = Chain.PAPER
                .withOwnSchemes(scenario.chain().ownSchemes())
                .withCode(scenario.chain().hasOwnCodebook() ? scenario.chain().code() : Codes.NONE)
                .withChannel(scenario.chain().channel());
        Sequences sequences =
                Sequences.STANDARD.withGiven(scenario.ber().sequences().given());
        return Scenario.DEFAULT
                .withChain(chain)
                .withBer(BerSettings.STANDARD.withSequences(sequences))
                .withData(scenario.data())
                .withFigureSetup(scenario.figureSetup().withChoices(Choices.NONE));
    }

    /** A sentence that names what a reset keeps; empty if there is nothing. */
    public static String kept(Scenario scenario) {
        List<String> kept = new ArrayList<>();
        if (!scenario.chain().ownSchemes().isEmpty()) {
            kept.add("own schemes (switched off)");
        }
        if (scenario.chain().hasOwnCodebook()) {
            kept.add("own codebook");
        }
        if (!scenario.ber().sequences().given().isEmpty()) {
            kept.add("own sequences");
        }
        scenario.chain().channel().ifPresent(table -> kept.add("own channel"));
        if (!scenario.data().isEmpty()) {
            kept.add("measured data");
        }
        if (!scenario.designs().isEmpty()) {
            kept.add("compared designs");
        }
        if (!scenario.charts().isEmpty()) {
            kept.add("chart edits");
        }
        if (!scenario.manuscript().figures().isEmpty()) {
            kept.add("figures");
        }
        if (!scenario.manuscript().notes().isEmpty()) {
            kept.add("notes");
        }
        return kept.isEmpty() ? "" : "Kept your " + Words.and(kept) + ". File → New starts without them.";
    }
}
