<#
.SYNOPSIS
Regenerates the measurements in results/, a folder for each section. Run it on an otherwise idle machine.

.DESCRIPTION
paper       the paper's experiment, its three tables, its claims and its other readings
tree        tree on and off, by weight term on and off, under the paper's moves and under all four; then aco-mst against
            aco on a generated grid and on 26 X instances, at equal iterations and at equal time
tuning      the colony with its parameters tuned by irace on the bundled instances, tested on the paper's
colony      aco-plus on the paper's instances, without each of its parts, and with and without the tree on large instances
unseen-colony  aco-plus on the X instances of up to 230 customers that it was never tuned on
classical   annealing, tabu search, the genetic algorithm and savings ants, each at its default work
phases      profiles of real runs, how often a baseline errs, and every benchmark in bench/
classic     the tuned solver beside HGS-CVRP, AILS-II and OR-Tools, for one second on the paper's instances
x           beside HGS-CVRP and AILS-II on 26 X instances
unseen-x    the same on 8 X instances that were never used for tuning
unseen-xml  beside HGS-CVRP on 100 such instances of XML100, as a new process for each run
large       beside FILO2 on 3,000 to 100,000 customers, with peak memory
family      on time windows, depots, fleets and prizes; beside OR-Tools on two of those
shapes      on single tours, long routes and three large XML instances
ablation    without each of its parts
growth      each phase of the colony by size; tuned's time and memory on up to a million customers
ortools     only when named: beside OR-Tools alone, which always runs again

A section replaces its files only when it has finished; after an interruption, the same command resumes its runs.
Without the public instances, paper, tree, phases, family and ortools use the bundled ones.

.EXAMPLE
dotnet tool restore; dotnet pwsh run-bench.ps1 -Sections paper,tree -Download

.EXAMPLE
dotnet pwsh run-bench.ps1 -Sections x,large -Download -Peers my-peers -RerunPeers -Output mine

.EXAMPLE
dotnet pwsh run-bench.ps1 -Benchmarks LocalSearchBenchmarks -Instance CMT5.vrp

.EXAMPLE
dotnet pwsh run-bench.ps1 -Quick -Output scratch
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    # Any of those above. By default, all whose instances are at hand.
    [string[]] $Sections,
    # Few runs and short benchmarks: it shows that everything works, and its figures mean little.
    [switch] $Quick,
    # Only these classes of benchmarks, such as PhaseBenchmarks, and no section.
    [string[]] $Benchmarks,
    # The instance of those benchmarks, in place of generated ones.
    [string] $Instance,
    # Publish the native program and use it. Benchmarks then run both compiled ahead of time and by the JIT.
    [switch] $Native,
    # The folder to write to: results, or artifacts/quick with -Quick, or artifacts/benchmarks with -Benchmarks.
    [string] $Output,
    # The folder of the public instances.
    [string] $DataDir,
    # The folder of the richer problems' public instances, with a subfolder for each set.
    [string] $RichDir,
    # The folder of the public instances with shipments, trips, backhauls and uncertain demand.
    [string] $ExtendedDir,
    # The folder of the three large XML instances.
    [string] $XmlDir,
    # A copy of the repository vidalt/CVRPLIB, for the instances that were never used for tuning.
    [string] $UnseenDir,
    # The folder of the commands hgs, ails and filo2. A peer is needed only where results/ has no runs of it.
    [string] $Peers,
    # Run the peers again, although their runs are stored. A fair comparison on another machine needs this.
    [switch] $RerunPeers,
    # Download the public instances that are not at hand.
    [switch] $Download
)

$ErrorActionPreference = 'Stop'
Set-StrictMode -Version Latest

$root = $PSScriptRoot
foreach ($part in 'Tools', 'Comparison', 'PaperSections', 'ColonySections', 'ProfileSections', 'TunedSections', 'ExtendedFamily') { . (Join-Path $root "bench/scripts/$part.ps1") }

if ($Benchmarks -and $Sections) { throw 'Give either -Benchmarks or -Sections, not both' }
if ($Instance -and -not $Benchmarks) { throw '-Instance needs -Benchmarks; * names every class' }
if ($Benchmarks) {
    if (-not $Output) { $Output = Join-Path $root 'artifacts/benchmarks' }
    $Output = New-Folder $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Output)
    Invoke-Benchmarks ($Benchmarks -split ',') $Output
    return
}

$DataDir = Find-Folder $DataDir '../shared/instances'
$RichDir = Find-Folder $RichDir '../shared/rich'
$ExtendedDir = Find-Folder $ExtendedDir '../shared/extended'
$XmlDir = Find-Folder $XmlDir '../shared/xml'
$UnseenDir = Find-Folder $UnseenDir
$Peers = Find-Folder $Peers
$lookup = @()
if ($DataDir) { $lookup += '--data-dir', $DataDir }
if ($Download) { $lookup += '--download' }
$set = if ($lookup) { 'paper' } else { 'bundled' }

$supplied = @{ '-Download or -DataDir' = [bool] $lookup; '-RichDir' = $RichDir; '-ExtendedDir' = $ExtendedDir
    '-XmlDir' = $XmlDir; '-UnseenDir' = $UnseenDir }
$needs = [ordered]@{
    'paper' = @()
    'tree' = @()
    'tuning' = '-Download or -DataDir'
    'colony' = '-Download or -DataDir'
    'unseen-colony' = '-UnseenDir'
    'classical' = '-Download or -DataDir'
    'phases' = @()
    'classic' = '-Download or -DataDir'
    'x' = '-Download or -DataDir'
    'unseen-x' = '-UnseenDir'
    'unseen-xml' = '-UnseenDir'
    'large' = '-Download or -DataDir'
    'family' = @()
    'shapes' = '-Download or -DataDir', '-RichDir', '-XmlDir'
    'ablation' = '-Download or -DataDir'
    'growth' = @()
    'ortools' = @()
}

# A quick run needs nothing, since it compares solvers on bundled instances.
function Get-Lack([string] $Section) {
    if (-not $Quick) { @($needs[$Section] | Where-Object { -not $supplied[$_] }) -join ', and ' }
}

if ($Sections) {
    $Sections = $Sections.ToLowerInvariant() -split ','
    foreach ($section in $Sections) {
        if (-not $needs.Contains($section)) { throw "'$section' is not a section; there are $($needs.Keys -join ', ')" }
        if (Get-Lack $section) { throw "$section needs $(Get-Lack $section)" }
    }
}
elseif ($Quick) { $Sections = 'paper', 'tree', 'phases', 'classic', 'large', 'family', 'growth' }
else {
    $Sections = foreach ($section in $needs.Keys -ne 'ortools') {
        if (Get-Lack $section) { Write-Warning "Leaving out $section, which needs $(Get-Lack $section)." } else { $section }
    }
}
if (-not $lookup) { Write-Warning 'Using the bundled instances. -Download or -DataDir gives those of the paper.' }

if (-not $Output) { $Output = Join-Path $root (Select-Size 'results' 'artifacts/quick') }
$Output = New-Folder $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Output)
# Only a command with the same settings may resume what an interrupted one has left.
$settings = Get-Digest (@($Output, $Quick, $Native, $RerunPeers, $Peers, $RichDir, $XmlDir, $UnseenDir) + $lookup -join "`n")
$unfinished = Join-Path $root 'artifacts/unfinished'

$antmst = if ($Native) { Publish-Native } else { Build-Project 'src/AntMstVrp.Cli' 'antmst' }
foreach ($section in $Sections) {
    Write-Host "`n== $section"
    $work = Join-Path $unfinished "$section-$($settings.Substring(0, 8))"
    $scratch = New-Folder (Join-Path $work 'scratch')
    $fresh = New-Folder (Join-Path $work $section)
    & "Write-$($section -replace '-')" $fresh

    $target = New-Folder (Join-Path $Output $section)
    Get-ChildItem -LiteralPath $fresh | Copy-Item -Destination $target -Recurse -Force
    Remove-Item -LiteralPath $work -Recurse -Force
    Write-Host "Wrote $target"
}
