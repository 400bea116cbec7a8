package org.vesilink.support;

import org.jspecify.annotations.Nullable;

/** The system has refused something, such as a write or a window. The message is written for the user. */
public final class SystemException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SystemException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
