dotnet format TempWorks.sln --verify-no-changes --no-restore
