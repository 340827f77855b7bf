# The real WPF views under Wine, in both themes. Any binding error fails.
need_packages wine wine64 xvfb xauth fonts-liberation
dotnet test tests/TempWorks.Presentation.Tests --filter Category=Wine -- RunConfiguration.TreatNoTestsAsError=true
