package org.vesilink.ui;

import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Workbench;

/** What view-models are given, with work that runs only when the test says so. */
abstract class BenchFixture {
    final SteppedService steps = new SteppedService();
    final Workbench bench = Workbench.of(Scenario.DEFAULT, steps.service);

    static void type(FieldViewModel field, String text) {
        field.text.set(text);
        field.commit();
    }

    void change() {
        bench.session().edit(scenario -> scenario.with(Parameter.BUFFER_MOLARITY, 7));
    }
}
