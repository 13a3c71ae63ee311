# The sections on where the time goes.

function Write-Phases([string] $Folder) {
    $instances = if ($set -eq 'paper') { 'CMT1', 'CMT5' } else { 'uniform-50', 'uniform-200' }
    $once = Select-Size '' ' --repeats 1'
    $runs = "profile $($instances[0]) --threads 1$once", "profile $($instances[1]) --threads 1 --algorithms aco-mst,aco$once"
    $page = foreach ($run in $runs) { "## antmst $run", '', '```text'; Invoke-Antmst ($run -split ' '); '```', '' }
    Set-Content -LiteralPath (Join-Path $Folder 'profiles.md') -Value (@('# Profiles', '') + $page)

    Write-BaselineRates $Folder
    $program = Build-Project 'bench/AntMstVrp.Benchmarks' 'AntMstVrp.Benchmarks'
    Invoke-Dotnet (@($program, '--speed-up') + @(Select-Size @() 50)) | Set-Content -LiteralPath (Join-Path $Folder 'speed-up.md')
    # Each benchmark has a process of its own, so a smoke test takes a few only.
    Invoke-Benchmarks (Select-Size '*' 'PhaseBenchmarks') $Folder
}

function Invoke-Benchmarks([string[]] $Classes, [string] $Folder) {
    $program = Build-Project 'bench/AntMstVrp.Benchmarks' 'AntMstVrp.Benchmarks'
    $artifacts = Join-Path $root "artifacts/unfinished/benchmarks-$PID"
    $words = @($program, '--artifacts', $artifacts, '--filter') + @($Classes | ForEach-Object { "AntMstVrp.Benchmarks.$_.*" })
    if ($Quick) { $words += '--quick' }
    if ($Instance) { $words += '--instance', ((Test-Path -LiteralPath $Instance) ? (Convert-Path -LiteralPath $Instance) : $Instance) }
    if ($Native) { $words += '--runtimes', 'net10.0', 'nativeaot10.0' }

    # BenchmarkDotNet looks for its project from the current folder.
    Push-Location -LiteralPath $root
    try { Invoke-Dotnet $words } finally { Pop-Location }
    foreach ($report in Get-ChildItem -LiteralPath (Join-Path $artifacts 'results')) {
        $name = $report.Name -replace '^AntMstVrp\.Benchmarks\.|-report(-github)?'
        Copy-Item -LiteralPath $report.FullName -Destination (Join-Path $Folder $name)
    }
    Remove-Item -LiteralPath $artifacts -Recurse -Force
}

# How often unchanged code passes against a baseline, and how often code without vector instructions fails.
function Write-BaselineRates([string] $Folder) {
    $work = @('profile', 'uniform-100', '--threads', 1) + @(Select-Size @() @('--iterations', 10, '--repeats', 3))
    $baselines, $checks, $slowChecks = Select-Size @(4, 5, 2) @(1, 1, 1)
    $passed = $caught = 0
    foreach ($index in 1..$baselines) {
        $baseline = Join-Path $scratch "baseline-$index.csv"
        Invoke-Tool ($work + @('--csv', $baseline)) | Out-Null
        foreach ($check in 1..$checks) { $passed += [int] ((Get-Verdict $baseline '1') -eq 0) }
        foreach ($check in 1..$slowChecks) { $caught += [int] ((Get-Verdict $baseline '0') -eq 1) }
    }
    Set-Content -LiteralPath (Join-Path $Folder 'baseline.md') -Value @(
        '| `antmst profile --baseline` | Right verdicts | Trials |', '|---|--:|--:|'
        "| Unchanged: exit code 0 | $passed | $($baselines * $checks) |"
        if (-not $Native) { "| With ``DOTNET_EnableHWIntrinsic=0``: exit code 1 | $caught | $($baselines * $slowChecks) |" }
        '', "Against $baselines baselines of ``antmst $work``, with the default tolerance, each trial a process of its own.")
}

function Get-Verdict([string] $Baseline, [string] $Intrinsics) {
    $usual, $env:DOTNET_EnableHWIntrinsic = $env:DOTNET_EnableHWIntrinsic, $Intrinsics
    try {
        if ($Native) { & $antmst profile --baseline $Baseline | Out-Host } else { dotnet $antmst profile --baseline $Baseline | Out-Host }
        $LASTEXITCODE
    }
    finally { $env:DOTNET_EnableHWIntrinsic = $usual }
}

function Write-PhaseGrowth([string] $Folder) {
    $study = Join-Path $scratch 'phases'
    Invoke-Tool @(
        'profile', '--sizes', (Select-Size '50,100,200,500,1000,2000,5000' '20,40,80'), '--algorithms', 'aco-mst,aco',
        '--threads', 1, '--iterations', (Select-Size 40 5), '--output-dir', $study)
    Get-ChildItem -LiteralPath $study -File | Where-Object Name -Match '^growth(\.|-.*\.svg)' | Copy-Item -Destination $Folder
}
