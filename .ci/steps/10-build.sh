# The analysers run in every build, with warnings as errors.
dotnet build TempWorks.sln
