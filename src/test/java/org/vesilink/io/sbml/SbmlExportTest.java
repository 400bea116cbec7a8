package org.vesilink.io.sbml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.cli.Run;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.Keyed;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class SbmlExportTest {
    private static final String VALIDATE =
            "import libsbml, sys; d = libsbml.readSBML(sys.argv[1]); d.checkConsistency(); print(d.getNumErrors(), d.getErrorLog().toString(), end='')";

    /** A small SBML simulator that knows only the file: its species, reactions, parameters, rules and timed events. */
    private static final class Simulator implements OrdinaryDifferentialEquation {
        private final Element model;
        private final Map<String, Double> values = new HashMap<>();
        private final List<Element> assignments;
        private final List<Element> species;
        private final Map<Element, double[]> reactions = new LinkedHashMap<>();
        private double time;

        Simulator(String sbml) throws Exception {
            this(sbml, Map.of());
        }

        /** @param changes the constants that a user has changed in the simulator */
        Simulator(String sbml, Map<String, Double> changes) throws Exception {
            model = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(sbml.getBytes(StandardCharsets.UTF_8)))
                    .getDocumentElement();
            all(model, "parameter").stream()
                    .filter(p -> p.hasAttribute("value"))
                    .forEach(p -> values.put(p.getAttribute("id"), Double.valueOf(p.getAttribute("value"))));
            assignments = all(model, "assignmentRule");
            species = all(model, "species");
            species.forEach(
                    each -> values.put(each.getAttribute("id"), Double.valueOf(each.getAttribute("initialAmount"))));
            all(model, "compartment")
                    .forEach(each -> values.put(each.getAttribute("id"), Double.valueOf(each.getAttribute("size"))));
            values.putAll(changes);
            all(model, "initialAssignment").forEach(each -> values.put(each.getAttribute("symbol"), evaluate(each)));
            for (Element reaction : all(model, "reaction")) {
                double[] change = new double[species.size()];
                for (Element reference : all(reaction, "speciesReference")) {
                    int index = species.stream()
                            .map(each -> each.getAttribute("id"))
                            .toList()
                            .indexOf(reference.getAttribute("species"));
                    change[index] = Boolean.parseBoolean(species.get(index).getAttribute("boundaryCondition"))
                            ? 0
                            : values.getOrDefault(
                                            reference.getAttribute("id"),
                                            Double.valueOf(reference.getAttribute("stoichiometry")))
                                    * (reference.getParentNode().getNodeName().equals("listOfProducts") ? 1 : -1);
                }
                reactions.put(all(reaction, "kineticLaw").get(0), change);
            }
        }

        private static List<Element> all(Element parent, String tag) {
            return elements(parent.getElementsByTagName(tag));
        }

        private static List<Element> elements(NodeList nodes) {
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(nodes::item)
                    .filter(Element.class::isInstance)
                    .map(Element.class::cast)
                    .toList();
        }

        private double evaluate(Element node) {
            if (node.getTagName().equals("ci")) {
                return values.get(node.getTextContent());
            }
            if (node.getTagName().equals("cn")) {
                return Double.parseDouble(node.getTextContent());
            }
            List<Element> parts = elements(node.getChildNodes());
            if (node.getTagName().equals("piecewise")) {
                boolean holds = evaluate(elements(parts.get(0).getChildNodes()).get(1)) == 1;
                return evaluate(parts.get(holds ? 0 : 1));
            }
            if (!node.getTagName().equals("apply")) {
                return evaluate(parts.get(0));
            }
            double a = evaluate(parts.get(1));
            double b = parts.size() > 2 ? evaluate(parts.get(2)) : Double.NaN;
            return switch (parts.get(0).getTagName()) {
                case "plus" -> a + b;
                case "minus" -> a - b;
                case "times" -> a * b;
                case "divide" -> a / b;
                case "power" -> Math.pow(a, b);
                case "abs" -> Math.abs(a);
                case "gt" -> a > b ? 1 : 0;
                case "ln" -> Math.log(a);
                case "tanh" -> Math.tanh(a);
                default -> throw new IllegalArgumentException(parts.get(0).getTagName());
            };
        }

        @Override
        public int getDimension() {
            return species.size();
        }

        private void store(double[] state) {
            IntStream.range(0, state.length)
                    .forEach(i -> values.put(species.get(i).getAttribute("id"), state[i]));
            assignments.forEach(rule -> values.put(rule.getAttribute("variable"), evaluate(rule)));
        }

        @Override
        public double[] computeDerivatives(double t, double[] state) {
            store(state);
            double[] rates = new double[state.length];
            reactions.forEach((law, change) -> {
                double rate = evaluate(law);
                Arrays.setAll(rates, i -> rates[i] + rate * change[i]);
            });
            return rates;
        }

        /** The rates of all species, with so many free protons and so much cargo inside. */
        double[] ratesAt(double protons, double cargo) {
            values.putAll(Map.of("H_in", protons, "cargo_in", cargo));
            return computeDerivatives(
                    0,
                    species.stream()
                            .mapToDouble(each -> values.get(each.getAttribute("id")))
                            .toArray());
        }

        void runTo(double end) {
            for (Element event : all(model, "event")) {
                double at = evaluate(all(all(event, "trigger").get(0), "cn").get(0));
                if (at > time && at <= end) {
                    integrateTo(at);
                    all(event, "eventAssignment")
                            .forEach(assignment ->
                                    values.put(assignment.getAttribute("variable"), evaluate(assignment)));
                }
            }
            integrateTo(end);
        }

        private void integrateTo(double end) {
            if (end > time) {
                double[] start = species.stream()
                        .mapToDouble(each -> values.get(each.getAttribute("id")))
                        .toArray();
                DormandPrince853Integrator integrator = new DormandPrince853Integrator(1e-12, 0.02, 1e-10, 1e-9);
                integrator.setInitialStepSize(1e-5);
                store(integrator.integrate(this, new ODEState(time, start), end).getPrimaryState());
                time = end;
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "OOK, radiusMeans=outer",
        "OOK_GI, hillCoefficient=1.5",
        "MAM, initialCargo=1",
        "MEM, start=preloaded",
        "MEM, hillCoefficient=40"
    })
    void integratingTheExportedEquationsGivesOurResult(String name, String setting) throws Exception {
        Scheme scheme = Keyed.parse("scheme", Scheme.PAPER, name);
        Scenario scenario = Samples.scenario(setting, "bits=10110");
        assertSameCourse(new Simulator(new SbmlExport(scenario, scheme).text()), scenario, scheme);
    }

    @ParameterizedTest
    @CsvSource({
        "C_out, ambientProtons, 1e-4, inner",
        "S_0, initialCargo, 1, inner",
        "C_0, bufferMolarity, 5, inner",
        "r_TX, vesicleRadius, 4e-8, inner",
        "r_TX, vesicleRadius, 4e-8, outer",
        "d_mem, membraneThickness, 5e-9, outer"
    })
    void aConstantThatIsChangedInTheSimulatorChangesTheStartToo(String id, String key, double value, String radius)
            throws Exception {
        Scenario exported = Samples.scenario("bits=10110", "radiusMeans=" + radius);
        Simulator simulator = new Simulator(new SbmlExport(exported, Scheme.OOK).text(), Map.of(id, value));
        assertSameCourse(simulator, exported.with(Parameter.byKey(key), value), Scheme.OOK);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 3, 40})
    void anOvershootBelowZeroMeetsNoPoleAndIsLedBack(double hillCoefficient) throws Exception {
        Scenario scenario = Samples.scenario("bits=1", "hillCoefficient=" + hillCoefficient);
        Simulator simulator = new Simulator(new SbmlExport(scenario, Scheme.OOK).text());
        double capacity = simulator.values.get("V") * simulator.values.get("N_A");
        for (double factor : new double[] {0.5, 1, 2}) {
            double[] cargoBelow = simulator.ratesAt(5e-3 * capacity, -factor * simulator.values.get("K_m") * capacity);
            assertThat(simulator.values.get("j")).isBetween(-1000.0, 0.0);
            assertThat(Arrays.stream(cargoBelow)).allMatch(Double::isFinite);
            for (String pole : List.of("k_D", "K")) {
                double[] protonsBelow = simulator.ratesAt(-factor * simulator.values.get(pole) * capacity, 1000);
                assertThat(simulator.values.get("H")).isZero();
                assertThat(protonsBelow[0]).isFinite().isPositive();
            }
        }
    }

    @Test
    void theExportItselfWarnsOfABatch() {
        assertThat(new SbmlExport(Samples.scenario("radiusSpread=0.2"), Scheme.OOK).warnings())
                .singleElement()
                .asString()
                .contains("one nominal vesicle");
        assertThat(Run.of("sbml", "--set", "radiusSpread=0.2").err()).containsOnlyOnce("one nominal vesicle");
    }

    private static void assertSameCourse(Simulator simulator, Scenario scenario, Scheme scheme) {
        Trace ours = Transmission.of(scenario, 1).trace(scheme).orElseThrow();
        for (int bit = 1; bit <= 5; bit++) {
            simulator.runTo(ours.time()[bit]);
            assertThat(simulator.values.get("C")).isCloseTo(ours.protons()[bit], withinPercentage(1e-3));
            assertThat(simulator.values.get("N")).isCloseTo(ours.released()[bit], withinPercentage(1e-3));
        }
    }

    private static Optional<String> python(String... arguments) throws InterruptedException {
        try {
            Process process = new ProcessBuilder(
                            Stream.concat(Stream.of("/usr/bin/python3", "-c"), Arrays.stream(arguments))
                                    .toList())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.waitFor() == 0 ? Optional.of(output.strip()) : Optional.empty();
        } catch (IOException noPython) {
            return Optional.empty();
        }
    }

    /** Skipped without Debian's python3-sbml5, unless -Dvesilink.requireLibSbml=true demands it, as CI does. */
    @ParameterizedTest
    @CsvSource({"mam, bits=0110", "ook, bits=000", "mem, hillCoefficient=inf", "mem, radiusMeans=outer"})
    void libSbmlFindsNoErrorAndNoUnitWarning(String scheme, String setting, @TempDir Path folder)
            throws InterruptedException {
        Assumptions.assumeTrue(Boolean.getBoolean("vesilink.requireLibSbml")
                || python("import libsbml").isPresent());
        Path file = folder.resolve("model.xml");
        assertThat(Run.of("sbml", "--scheme", scheme, "--set", setting, "-o", file)
                        .exit())
                .isZero();
        assertThat(python(VALIDATE, file.toString())).hasValue("0");
    }

    @Test
    void anUnavailableSchemeIsRefusedAndAHardThresholdIsNoted() {
        assertThat(Run.of("sbml", "--scheme", "mam", "--set", "pumpRate=0").exit())
                .isEqualTo(2);
        assertThat(Run.of("sbml", "--set", "hillCoefficient=inf").err()).contains("exported as 10000");
    }
}
