package org.vesilink.cli;

import java.util.Map;
import java.util.Optional;
import org.vesilink.modulation.LoadingBounds;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Overrides;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
import org.vesilink.transmitter.OperatingPoint;
import picocli.CommandLine.Command;

@Command(name = "describe", description = "Prints the proton threshold, the equilibrium and the loading times.")
final class DescribeCommand extends ReportCommand {
    private final Values values = new Values();

    @Override
    Report report(Scenario scenario, Progress progress) {
        warn(Overrides.of(scenario, Scheme.PAPER));
        warn(Overrides.nominalOnly(scenario));
        Modulator modulator = new Modulator(scenario.parameters());
        OperatingPoint point = modulator.operatingPoint();
        add("threshold", "proton threshold C_ξ", point.threshold().orElse(Double.NaN), Unit.MICROMOLAR);
        values.add(
                "thresholdRule", "threshold rule", point.threshold().isPresent() ? point.rule() : (Object) Double.NaN);
        add("equilibrium", "equilibrium C_eq", point.equilibrium(), Unit.MICROMOLAR);
        add("darkRest", "dark rest", point.darkRest(), Unit.MICROMOLAR);
        addBounds("load", "loading time T_l", modulator.loading());
        addBounds("deload", "deloading time T_d", modulator.deloading());
        return values.report(Map.of(), modulator.notices(Scheme.PAPER));
    }

    private void addBounds(String key, String name, Optional<LoadingBounds> bounds) {
        add(key + "Min", name + ", lower bound", bounds.map(LoadingBounds::min).orElse(Double.NaN), Unit.SECOND);
        add(key + "Max", name + ", upper bound", bounds.map(LoadingBounds::max).orElse(Double.NaN), Unit.SECOND);
    }

    private void add(String key, String name, double si, Unit unit) {
        values.add(key, name, si, Double.isNaN(si) ? "-" : unit.show(si, 6));
    }

    @Override
    boolean comparesDesigns() {
        return true;
    }
}
