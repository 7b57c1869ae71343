//! The page's views, in the order of their tabs.
//!
//! A line names a folder, the view's component and the type of its link parameters. With `+ jobs`,
//! the solver is built with the folder's `jobs.rs`. The solver's crate reads this very file, so it
//! holds nothing but the list.

views! {
    explore: Explore(ExploreRoute) + jobs;
    compare: Compare(CompareRoute) + jobs;
    lab: Lab(LabRoute) + jobs;
    cut: InsideCut(CutRoute) + jobs;
    schedule: Schedule(ScheduleRoute) + jobs;
    four_point: FourPoint(FourPointRoute) + jobs;
    proofs: Proofs(ProofsRoute) + jobs;
    breaking: Break(BreakRoute) + jobs;
    lessons: Lessons(LessonsRoute);
    exercise: Setting(SettingRoute), Marking(MarkingRoute) + jobs;
    welcome: Welcome(WelcomeRoute);
}
