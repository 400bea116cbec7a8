package org.vesilink.io.export;

import java.util.List;
import java.util.function.Consumer;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Zoom;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.Json;
import org.vesilink.format.JsonValue;
import org.vesilink.format.ListFormat;
import org.vesilink.format.ObjectFormat;
import org.vesilink.format.Reading;
import org.vesilink.format.Schema;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.parameter.Unit;
import org.vesilink.question.Answer;
import org.vesilink.question.BerQuestion;
import org.vesilink.question.FitQuestion;
import org.vesilink.question.OptimumQuestion;
import org.vesilink.question.Question;
import org.vesilink.question.QuestionFormat;
import org.vesilink.question.Snapshot;

/**
 * What an exported figure carries beside its scenario, so that it can be drawn again. It stands apart from the scenario, which earlier
 * releases can therefore still open.
 */
public record Recipe(Question question, Viewport viewport, PageSetup page) {

    private static final Format<Integer> INDEX = Formats.whole(0, Integer.MAX_VALUE);
    private static final Format<Zoom> ZOOM = Formats.pair(Formats.NUMBER)
            .as(ends -> new Zoom(ends.get(0), ends.get(1)), zoom -> List.of(zoom.from(), zoom.to()));

    private static final Format<Viewport.PanelZoom> PANEL_ZOOM = new ObjectFormat<>(
            new Viewport.PanelZoom(0, Zoom.WHOLE, Zoom.WHOLE),
            keys -> new Viewport.PanelZoom(
                    keys.required("panel", INDEX, Viewport.PanelZoom::panel),
                    keys.onlyIfSet("x", ZOOM, Viewport.PanelZoom::x),
                    keys.onlyIfSet("y", ZOOM, Viewport.PanelZoom::y)));

    private static final Format<Tag> TAG = new ObjectFormat<>(
            Tag.role(""),
            keys -> new Tag(
                    keys.required("kind", Formats.choice(List.of(Tag.Kind.values())), Tag::kind),
                    keys.required("name", Formats.text(Schema.ofType("string")), Tag::label)));

    private static final Format<PageSetup> PAGE = new ObjectFormat<>(
            PageSize.ONE_COLUMN.page(),
            keys -> new PageSetup(
                    keys.optional("width", Formats.quantity(Unit.NONE, 30, 1200), PageSetup::width),
                    keys.optional("height", Formats.quantity(Unit.NONE, 0, 1200), PageSetup::height),
                    keys.optional("typeSize", Formats.quantity(Unit.NONE, 4, 72), PageSetup::typeSize),
                    keys.optional("dpi", Formats.whole(50, 2400), PageSetup::dpi),
                    keys.optional("greyscale", Formats.TRUTH, PageSetup::greyscale)));

    private static final Format<Recipe> FORMAT = new ObjectFormat<>(
            new Recipe(new BerQuestion(), Viewport.WHOLE, PageSize.ONE_COLUMN.page()),
            keys -> new Recipe(
                    keys.required("shows", new QuestionFormat(), Recipe::question),
                    new Viewport(
                            keys.onlyIfSet("panels", list(INDEX), recipe -> recipe.viewport.panels()),
                            keys.onlyIfSet("zoom", list(PANEL_ZOOM), recipe -> recipe.viewport.zooms()),
                            keys.onlyIfSet("hidden", list(TAG), recipe -> recipe.viewport.hidden())),
                    keys.optional("page", PAGE, Recipe::page)));

    private static <T> Format<List<T>> list(Format<T> item) {
        return ListFormat.of(item, 0, Integer.MAX_VALUE);
    }

    public static Recipe parse(String text) {
        return read(JsonValue.parse(text));
    }

    public static Recipe read(JsonValue json) {
        return FORMAT.read(json, new Reading("", json.key(), warning -> {}));
    }

    /** The answer to its question, in its view if the answer still has the panels for that. */
    public Snapshot snapshot(Answer answer, Consumer<String> warnings) {
        Snapshot whole = Snapshot.of(question, answer, Viewport.WHOLE);
        if (viewport.fits(whole.computed())) {
            return whole.withViewport(viewport);
        }
        warnings.accept("The figure now has fewer panels than it had, so all are drawn, without zoom.");
        return whole;
    }

    /** Whether it shows a search or a fit, which starts only when the user asks. */
    public boolean isSearch() {
        return question instanceof FitQuestion || question instanceof OptimumQuestion;
    }

    String text() {
        return Json.ascii(FORMAT.write(this, ScenarioFormat.VERSION));
    }
}
