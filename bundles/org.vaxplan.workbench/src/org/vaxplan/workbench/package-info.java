/**
 * The window: an Eclipse e4 application with its layout, and the handlers of its commands. Read
 * {@link org.vaxplan.workbench.Workbench} first, which {@code Launcher} starts.
 *
 * <ul>
 *   <li>A new command goes into Application.e4xmi, with its menu item and key. Its handler goes
 *       into one of the three {@code ...Handlers} classes, and calls the package {@code actions}.
 *   <li>A new view goes into {@code BuiltInView}. {@code PerspectiveLayout} places the views of one {@code Perspective},
 *       {@code LayoutText} stores their arrangement, and {@code WindowLayout} goes from one to another.
 *   <li>{@code Trace} and {@code ControlPlaces} let the end-to-end tests and the benchmark follow
 *       the window from outside.
 * </ul>
 *
 * <p>An edit travels like this. A view in {@code inputs} turns typed text into a changed scenario
 * with the help of {@code editing}, and gives it to the {@code ScenarioDocument} in {@code session}.
 * {@code Results} runs the strategies again, and the views in {@code results} draw them.
 *
 * <p>This package may use every other one of the bundle. No other knows e4's model or services.
 */
@NonNullByDefault
package org.vaxplan.workbench;

import org.eclipse.jdt.annotation.NonNullByDefault;
