package org.vesilink.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.vesilink.support.InputException;

/** What a scenario file holds for a paper: its kept figures, and the user's notes. No result depends on it, and no export carries it. */
public record Manuscript(List<KeptFigure> figures, String notes) {
    public static final Manuscript NONE = new Manuscript(List.of(), "");

    public Manuscript {
        figures = List.copyOf(figures);
        Limits.require("the number of kept figures", figures.size(), Limits.KEPT_FIGURES);
    }

    /** −1 if no figure has the name. */
    public int indexOf(String name) {
        return figures.stream().map(KeptFigure::name).toList().indexOf(name);
    }

    /** It takes the place of a figure of its name, and that one's caption unless it has its own. */
    public Manuscript keep(KeptFigure figure) {
        int index = indexOf(figure.name());
        if (index < 0) {
            return changed(all -> all.add(figure));
        }
        return replace(
                index,
                figure.caption().isEmpty()
                        ? figure.withCaption(figures.get(index).caption())
                        : figure);
    }

    /** Refuses a name that another figure has. */
    public Manuscript replace(int index, KeptFigure figure) {
        if (!figure.name().equals(figures.get(index).name()) && indexOf(figure.name()) >= 0) {
            throw new InputException("Another kept figure has the name " + InputException.quote(figure.name()) + ".");
        }
        return changed(all -> all.set(index, figure));
    }

    public Manuscript remove(int index) {
        return changed(all -> all.remove(index));
    }

    public Manuscript swap(int index, int other) {
        return changed(all -> Collections.swap(all, index, other));
    }

    private Manuscript changed(Consumer<List<KeptFigure>> change) {
        List<KeptFigure> all = new ArrayList<>(figures);
        change.accept(all);
        return new Manuscript(all, notes);
    }

    public Manuscript withNotes(String value) {
        return new Manuscript(figures, value);
    }

    /** A name like this one that no figure has yet. */
    public String freeName(String wanted) {
        return Names.free(wanted, name -> indexOf(name) >= 0);
    }
}
