package org.vesilink.ui.session;

import java.util.List;
import org.vesilink.support.KeyedEnum;

/** The window's tabs, each with the question that it answers. */
public enum MainTab implements KeyedEnum {
    OVERVIEW("Overview", "What does the link do with these settings?"),
    WATCH("Watch", "How does a bit, or a whole message, get across?"),
    ERRORS("Errors", "How often do bits fail, and why?"),
    DESIGN("Design", "How can the link be made better?"),
    DATA("Data", "Does the model match my measurements?"),
    FIGURES("Figures", "What do the paper's figures look like for this link?");

    private final String label;
    private final String question;

    MainTab(String label, String question) {
        this.label = label;
        this.question = question;
    }

    @Override
    public String label() {
        return label;
    }

    public String question() {
        return question;
    }

    public List<Page> pages() {
        return Page.ALL.stream().filter(page -> page.tab() == this).toList();
    }
}
