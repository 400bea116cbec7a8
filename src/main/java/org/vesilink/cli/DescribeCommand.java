package org.vesilink.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesilink.modulation.LoadingBounds;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Unit;
import org.vesilink.study.Scenario;
import org.vesilink.support.Progress;
import org.vesilink.transmitter.OperatingPoint;
import picocli.CommandLine.Command;

@Command(name = "describe", description = "Prints the threshold, the equilibrium and the loading times.")
final class DescribeCommand extends ReportCommand {
    private final Map<String, Object> json = new LinkedHashMap<>();
    private final List<List<Object>> readable = new ArrayList<>();

    @Override
    Report report(Scenario scenario, Progress progress) {
        Modulator modulator = new Modulator(scenario.parameters());
        OperatingPoint point = modulator.operatingPoint();
        add("threshold", "threshold C_ξ", point.threshold().orElse(Double.NaN), Unit.MICROMOLAR);
        Object rule = point.threshold().isPresent() ? point.rule() : Double.valueOf(Double.NaN);
        json.put("thresholdRule", rule);
        readable.add(List.of("threshold rule", rule));
        add("equilibrium", "equilibrium C_eq", point.equilibrium(), Unit.MICROMOLAR);
        add("darkRest", "dark rest", point.darkRest(), Unit.MICROMOLAR);
        addBounds("load", "loading time T_l", modulator.loading());
        addBounds("deload", "deloading time T_d", modulator.deloading());
        return Report.ofValues(json, readable, modulator.notices(Scheme.ALL));
    }

    private void addBounds(String key, String name, Optional<LoadingBounds> bounds) {
        add(key + "Min", name + ", lower bound", bounds.map(LoadingBounds::min).orElse(Double.NaN), Unit.SECOND);
        add(key + "Max", name + ", upper bound", bounds.map(LoadingBounds::max).orElse(Double.NaN), Unit.SECOND);
    }

    private void add(String key, String name, double si, Unit unit) {
        json.put(key, si);
        readable.add(List.of(name, Double.isNaN(si) ? "-" : unit.show(si, 6)));
    }
}
