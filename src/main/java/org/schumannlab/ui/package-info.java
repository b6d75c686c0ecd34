/** The window's frame: menus, tool bar and status bar around the panes. */
@NullMarked
package org.schumannlab.ui;

import org.jspecify.annotations.NullMarked;
