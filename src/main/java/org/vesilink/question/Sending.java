package org.vesilink.question;

import java.util.List;
import java.util.Optional;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Pace;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Work;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Transmission;

/** Sends the scenario's bits. Without a number of samples in each bit, a chart gets as many as it needs, and a table 20. */
record Sending(Optional<Integer> samplesPerBit) implements Computation<Transmission> {
    static final Sending FOR_CHARTS = new Sending(Optional.empty());

    private static final int SAMPLES_IN_A_TABLE = 20;

    @Override
    public String name() {
        return "Time charts";
    }

    @Override
    public Pace pace() {
        return Pace.QUICK;
    }

    @Override
    public Overrides ignored(Scenario link) {
        return Overrides.NONE.withoutStudy().withoutData();
    }

    @Override
    public Transmission compute(Scenario link, Work<Transmission> work) {
        if (link.mode().isBatch()) {
            work.preview(() -> Transmission.of(link.nominal()));
            work.preview(() -> Transmission.firstPass(link));
        }
        if (samplesPerBit.isEmpty() && work.purpose() != Purpose.TABLE) {
            return Transmission.of(link);
        }
        return Transmission.of(link, samplesPerBit.orElse(SAMPLES_IN_A_TABLE), work.progress());
    }

    @Override
    public List<String> warnings(Transmission result) {
        return result.warnings();
    }
}
