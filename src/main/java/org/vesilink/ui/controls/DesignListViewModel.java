package org.vesilink.ui.controls;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Session;

/** The compared designs: their names, and hiding, swapping and removing them. Every change is a step of the scenario's history. */
public final class DesignListViewModel {
    /** The scenario's own name. While it has none, legends say how it differs. */
    public final FieldViewModel ownName;

    private final Session session;
    private final List<FieldViewModel> names = new ArrayList<>();

    public DesignListViewModel(Session session) {
        this.session = session;
        ownName = FieldViewModel.of(session, scenario -> scenario.figureSetup().name(), Scenario::named);
    }

    /** The field of the design in one place of the list. */
    public FieldViewModel name(int index) {
        while (names.size() <= index) {
            int place = names.size();
            names.add(FieldViewModel.of(
                    session,
                    scenario -> place < scenario.designs().size()
                            ? scenario.designs().get(place).name()
                            : "",
                    (scenario, typed) -> Comparisons.change(scenario, place, design -> design.named(typed))));
        }
        return names.get(index);
    }

    public void toggleHidden(int index) {
        session.edit(scenario -> Comparisons.change(scenario, index, design -> design.withHidden(!design.hidden())));
    }

    /** A design whose values do not fit together with the scenario's is refused, under its name. */
    public void swap(int index) {
        name(index).attempt(() -> session.replace(Comparisons.swap(session.scenario(), index)));
    }

    public void remove(int index) {
        session.edit(scenario -> Comparisons.remove(scenario, index));
    }
}
