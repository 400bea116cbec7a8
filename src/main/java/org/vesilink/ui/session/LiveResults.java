package org.vesilink.ui.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.vesilink.question.Summary;
import org.vesilink.question.source.Computation;
import org.vesilink.question.source.Freshness;
import org.vesilink.question.source.Inputs;
import org.vesilink.question.source.Part;
import org.vesilink.question.source.Purpose;
import org.vesilink.question.source.Source;
import org.vesilink.question.source.Subject;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Overlay;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Memo;
import org.vesilink.support.RecentResults;

/**
 * The window's source of results. After every change, one pass asks all views' questions again. It starts the work that they lack,
 * ends the work that nobody wants, and hands each view what is there. So nothing depends on the order of listeners.
 */
public final class LiveResults {
    private static final int REMEMBERED_PARTS = 200;

    private final Session session;
    private final SimulationService service;
    private final RecentResults<Inputs, Object> memory = new RecentResults<>(REMEMBERED_PARTS);
    private final Map<Place, Slot<?>> slots = new HashMap<>();
    private final List<View> views = new ArrayList<>();
    private final ObjectProperty<Summary> summary = new SimpleObjectProperty<>();

    /** What the present pass has asked for. */
    private final Map<Place, Inputs> asked = new HashMap<>();

    private Map<Object, Memo<Object>> remembered = new HashMap<>();
    private Map<Object, Memo<Object>> rememberedBefore = new HashMap<>();
    private boolean inPass;
    private boolean passAgain;

    /**
     * A design is known by its values, so that it never gets the results of the one that stood in its place.
     *
     * @param number tells computations of one kind apart that are wanted at the same time
     */
    private record Place(Object kind, Optional<Overlay> design, int number) {}

    private record View(ObservableValue<Boolean> wanted, Consumer<Source> ask) {}

    LiveResults(Session session, SimulationService service) {
        this.session = session;
        this.service = service;
        Watch.later(service::inputMoved, session.scenarioProperty());
        Watch.now(this::update, session.scenarioProperty());
    }

    /**
     * Has a view ask its questions in every pass.
     *
     * @param wanted while false, it is left out
     * @param inputs what its questions are made from, beside the scenario
     */
    public void follow(ObservableValue<Boolean> wanted, Consumer<Source> ask, ObservableValue<?>... inputs) {
        views.add(new View(wanted, ask));
        Watch.later(this::update, inputs);
        Watch.now(this::update, wanted);
    }

    void update() {
        passAgain = true;
        if (inPass) {
            return;
        }
        inPass = true;
        try {
            while (passAgain) {
                passAgain = false;
                pass();
            }
        } finally {
            inPass = false;
        }
    }

    private void pass() {
        asked.clear();
        rememberedBefore = remembered;
        remembered = new HashMap<>();
        Source source = source(Slot.Start.IF_CHANGED);
        summary.set(Summary.of(session.scenario(), source));
        for (View view : List.copyOf(views)) {
            if (view.wanted.getValue()) {
                view.ask.accept(source);
            }
        }
        for (Map.Entry<Place, Slot<?>> slot : List.copyOf(slots.entrySet())) {
            if (!asked.containsKey(slot.getKey())) {
                release(slot.getKey(), slot.getValue());
            }
        }
    }

    private void release(Place place, Slot<?> slot) {
        if (place.design.isEmpty()) {
            slot.release(session.scenario());
        } else if (slot.job.isPending()
                || session.scenario().designs().stream()
                        .noneMatch(design -> place.design.equals(Optional.of(design.overlay())))) {
            service.activity().remove(slot.job);
            slots.remove(place);
        }
    }

    Source source(Slot.Start start) {
        return new Source() {
            @Override
            public Purpose purpose() {
                return Purpose.WINDOW;
            }

            @Override
            public <R> Part<R> get(Computation<R> computation, Subject subject) {
                return slot(computation, subject).ask(computation, subject.link(), start);
            }

            @Override
            @SuppressWarnings("unchecked") // One place always holds one kind of value.
            public <V> V remember(Object place, List<Object> inputs, Supplier<V> make) {
                return (V) remembered
                        .computeIfAbsent(place, key -> rememberedBefore.getOrDefault(key, new Memo<>()))
                        .get(inputs, make::get);
            }

            @Override
            public Scenario forLegend(Scenario scenario) {
                return LiveResults.this.forLegend(scenario);
            }
        };
    }

    @SuppressWarnings("unchecked") // A place has the computation's kind, and so its type of result.
    private <R> Slot<R> slot(Computation<R> computation, Subject subject) {
        for (int number = 0; ; number++) {
            Place place = new Place(computation.kind(), subject.design().map(ComparedDesign::overlay), number);
            Slot<R> slot = (Slot<R>) slots.computeIfAbsent(place, key -> newSlot(computation));
            Inputs inputs = slot.inputs(computation, subject.link());
            if (asked.computeIfAbsent(place, key -> inputs).equals(inputs)) {
                return slot;
            }
        }
    }

    private <R> Slot<R> newSlot(Computation<R> computation) {
        Slot<R> slot = new Slot<>(computation, service, memory);
        slot.job.onEvent(this::update);
        return slot;
    }

    /** A scenario as legends should name it. While a slider moves, a name with its value would flicker, and lay out the window anew. */
    public Scenario forLegend(Scenario scenario) {
        return summary().study().own().work() == Freshness.UPDATING ? Comparisons.withSteadyName(scenario) : scenario;
    }

    public Summary summary() {
        return summary.get();
    }

    public ReadOnlyObjectProperty<Summary> summaryProperty() {
        return summary;
    }
}
